import * as Menu from '@radix-ui/react-dropdown-menu';
import type { Element } from './elements.ts';
import type { MenuItem } from './useWorking.ts';

interface Props {
  element: Element;
  isCued: (item: MenuItem) => boolean;
  onChoose: (item: MenuItem) => void;
  onClose: () => void;
}

export function ElementMenu({ element: { id, name, notes, box, items }, isCued, onChoose, onClose }: Props) {
  function returnFocus(event: Event) {
    event.preventDefault();
    const hotspot = document.querySelector<SVGElement>(`[data-element="${CSS.escape(id)}"]`);
    if (document.activeElement === document.body) hotspot?.focus({ preventScroll: true });
  }

  return (
    <Menu.Root open modal={false} onOpenChange={onClose}>
      <Menu.Trigger asChild>
        <rect {...box} className="menu-anchor" role="button" aria-label={name} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="menu"
          sideOffset={2}
          collisionPadding={8}
          onCloseAutoFocus={returnFocus}
          // React would pass these up to the panel, through the portal.
          onClick={(event) => event.stopPropagation()}
          onKeyDown={(event) => event.stopPropagation()}
        >
          <Menu.Label className="menu-title soft small">
            {[name, ...notes].map((line) => (
              <div key={line}>{line}</div>
            ))}
          </Menu.Label>
          {items.map((item) => (
            <Menu.Item
              key={item.text}
              className="row"
              data-cue={isCued(item) || undefined}
              onSelect={() => onChoose(item)}
            >
              {item.word !== undefined && <b lang="cs">{item.word}</b>} {item.text}
            </Menu.Item>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
