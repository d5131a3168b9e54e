'use client';
import Controls from '../../Controls';

export default function Page() {
  return <Controls />;
}
