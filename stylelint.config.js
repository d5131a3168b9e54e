export default {
  extends: 'stylelint-config-standard',
  ignoreFiles: ['dist/**', 'storybook-static/**', 'test/formats/**'],
  rules: {
    'at-rule-no-unknown': [
      true,
      { ignoreAtRules: ['alias', 'axis', 'case', 'family', 'fill', 'tailwind', 'unlayered'] },
    ],
    'custom-property-pattern': '^_?[a-z0-9]+(-[a-z0-9]+)*$',
    'selector-class-pattern': '^[a-z][a-zA-Z0-9]*$',
    'selector-pseudo-class-no-unknown': [true, { ignorePseudoClasses: ['global'] }],
    'selector-type-no-unknown': [true, { ignoreTypes: ['_'] }],
    'comment-empty-line-before': [
      'always',
      { except: ['first-nested'], ignore: ['after-comment', 'stylelint-commands'] },
    ],
    // System colours are conventionally written `CanvasText`.
    'value-keyword-case': null,
    // It cannot tell nested rules for different parts apart.
    'no-descending-specificity': null,
    'declaration-no-important': true,
  },
  overrides: [
    {
      files: ['src/**/*.css', 'styles/**/*.css'],
      rules: {
        'selector-max-specificity': '0,5,3',
        // Apps' bundlers rewrite both, and the rewrites break nested themes.
        'function-disallowed-list': ['light-dark'],
        'selector-pseudo-class-disallowed-list': ['dir'],
        // WebKit drops this shorthand if it has more than the line.
        'declaration-property-value-disallowed-list': { 'text-decoration': [/\s/] },
        'property-disallowed-list': [/^(margin|padding|border)-(left|right)/],
      },
    },
  ],
};
