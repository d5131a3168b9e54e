import { Radio, RadioGroup } from 'lacquer-ui';
import * as stories from '../../stories/radio/Radio.stories.tsx';
import { describeConformance, describeStories } from '../support/index.ts';

describeStories('radio', stories);
describeConformance('radio', {
  Radio: {
    slot: 'radio-root',
    slots: ['indicator'],
    render: (props) => (
      <RadioGroup defaultValue="a">
        <Radio value="a" {...props} />
      </RadioGroup>
    ),
  },
});
