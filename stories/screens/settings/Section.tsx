import { Card, CardDescription, CardHeader, CardTitle } from 'lacquer-ui';
import type { ReactNode } from 'react';

export function Section({ title, summary, children }: { title: string; summary: string; children: ReactNode }) {
  return (
    <Card>
      <CardHeader>
        <CardTitle render={<h2 />}>{title}</CardTitle>
        <CardDescription>{summary}</CardDescription>
      </CardHeader>
      {children}
    </Card>
  );
}
