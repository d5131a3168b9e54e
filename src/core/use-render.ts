export { useRender } from '@base-ui/react/use-render';
