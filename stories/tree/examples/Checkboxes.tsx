import { Stack, Text } from 'lacquer-ui';
import { Tree, type TreeItem } from 'lacquer-ui/tree';
import { useState } from 'react';

const permissions: TreeItem[] = [
  {
    value: 'projects',
    label: 'Projects',
    children: [
      { value: 'projects.read', label: 'View projects' },
      { value: 'projects.write', label: 'Edit projects' },
      { value: 'projects.delete', label: 'Delete projects', disabled: true },
    ],
  },
  {
    value: 'billing',
    label: 'Billing',
    children: [
      { value: 'billing.read', label: 'View invoices' },
      { value: 'billing.write', label: 'Change the plan' },
    ],
  },
];

export default function Checkboxes() {
  const [value, setValue] = useState<(string | number)[]>(['projects.read']);
  return (
    <Stack gap={2} style={{ width: '18rem', maxWidth: '100%' }}>
      <Tree
        aria-label="Permissions"
        items={permissions}
        withCheckboxes
        value={value}
        onValueChange={setValue}
        defaultExpanded={['projects']}
      />
      <Text size="sm">{`${value.length} granted`}</Text>
    </Stack>
  );
}
