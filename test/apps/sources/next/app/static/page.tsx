import {
  Alert,
  Badge,
  BellIcon,
  Breadcrumbs,
  ButtonLink,
  Card,
  EmptyState,
  Heading,
  Kbd,
  Link,
  Pagination,
  Skeleton,
  Stack,
  Table,
  TableBody,
  TableCell,
  TableRow,
  Text,
  VisuallyHidden,
} from 'lacquer-ui';

export default function Page() {
  return (
    <Stack>
      <Breadcrumbs>
        <Link href="/">Home</Link>
      </Breadcrumbs>
      <Heading>Invoices</Heading>
      <Alert>One is overdue.</Alert>
      <Card>
        <Table>
          <TableBody>
            <TableRow>
              <TableCell>
                <Badge>Paid</Badge>
              </TableCell>
            </TableRow>
          </TableBody>
        </Table>
        <Pagination count={3} page={1} getHref={(page) => `?page=${page}`} />
      </Card>
      <EmptyState>
        <BellIcon />
        <Text>
          Press <Kbd>N</Kbd> for a new one.
        </Text>
        <ButtonLink href="/">New invoice</ButtonLink>
      </EmptyState>
      <Skeleton />
      <VisuallyHidden>Loading</VisuallyHidden>
    </Stack>
  );
}
