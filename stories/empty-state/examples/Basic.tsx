import {
  Button,
  EmptyState,
  EmptyStateActions,
  EmptyStateDescription,
  EmptyStateIcon,
  EmptyStateTitle,
  SearchIcon,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <EmptyState>
      <EmptyStateIcon>
        <SearchIcon />
      </EmptyStateIcon>
      <EmptyStateTitle>No issues match</EmptyStateTitle>
      <EmptyStateDescription>Try other words, or clear the filters to see all 212 issues.</EmptyStateDescription>
      <EmptyStateActions>
        <Button variant="outline">Clear filters</Button>
        <Button>New issue</Button>
      </EmptyStateActions>
    </EmptyState>
  );
}
