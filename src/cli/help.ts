export const help = `Usage: lacquer <command> [options]

lacquer theme --brand COLOUR    Work out a light and a dark scheme from one colour
  --label auto|light            light makes the brand's label white, and darkens the fill if it must
  --secondary COLOUR            The fill of secondary buttons
  --destructive COLOUR, --success COLOUR, --warning COLOUR, --info COLOUR
                                The fill of each status
  --background COLOUR           The page of the light scheme or, if it is dark, of the dark scheme
  --neutral NAME|COLOUR         gray, slate, zinc, stone, or a colour to tint the greys with
  --radius LENGTH               Corner radius of controls, such as 0.5rem
  --density NAME                compact, default or comfortable
  --font LIST                   Typefaces, such as "Inter, sans-serif"
  --heading-font LIST           Typefaces of titles
  --scaling NUMBER              Multiplies every size, as in 1.1

lacquer import FILE…            Read design tokens, CSS, SCSS or Less variables, or a studio link in quotes
  --map VARIABLE=TOKEN          Assign a token, as in color-primary=Button.Primary; may be repeated
  --variant NAME                Choose among the files' brands or themes; may be repeated
  --verbose                     List every left-over token and failing pair

Both take:
  --format css|tokens           A stylesheet (the default), or DTCG tokens
  --selector SELECTOR           Scope the stylesheet, as in .brand; the default is :root
  --out FILE                    Write a file instead of printing

lacquer check PATH…             Find misspelt variables, wrong values and weak contrast in files, folders
                                or globs: CSS, SCSS, Less, JavaScript and TypeScript, JSX included
  --format text|json            A line for each finding (the default), or JSON

lacquer --help, lacquer --version

A FILE of - is standard input. Notes go to standard error.
Exit status: 0 on success, 1 if check has findings, 2 on bad input or if import matches no role.
`;
