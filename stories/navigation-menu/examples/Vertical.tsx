import {
  NavigationMenu,
  NavigationMenuContent,
  NavigationMenuItem,
  NavigationMenuLink,
  NavigationMenuList,
  NavigationMenuTrigger,
} from 'lacquer-ui';

export default function Vertical() {
  return (
    <NavigationMenu aria-label="Shop" orientation="vertical" withArrow>
      <NavigationMenuList>
        <NavigationMenuItem>
          <NavigationMenuTrigger>Kitchen</NavigationMenuTrigger>
          <NavigationMenuContent>
            <NavigationMenuLink href="#pans">Pans</NavigationMenuLink>
            <NavigationMenuLink href="#knives">Knives</NavigationMenuLink>
            <NavigationMenuLink href="#storage">Storage</NavigationMenuLink>
          </NavigationMenuContent>
        </NavigationMenuItem>
        <NavigationMenuItem>
          <NavigationMenuTrigger>Garden</NavigationMenuTrigger>
          <NavigationMenuContent>
            <NavigationMenuLink href="#seeds">Seeds</NavigationMenuLink>
            <NavigationMenuLink href="#tools">Tools</NavigationMenuLink>
          </NavigationMenuContent>
        </NavigationMenuItem>
        <NavigationMenuItem>
          <NavigationMenuLink href="#offers">Offers</NavigationMenuLink>
        </NavigationMenuItem>
      </NavigationMenuList>
    </NavigationMenu>
  );
}
