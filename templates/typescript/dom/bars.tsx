import { Fragment, type ReactElement } from 'react';
import type { AppTypes } from '../router/api.ts';
import { useHost } from './host-context.ts';
import type { HeaderPropsOf, HostPropsOf, TabBarPropsOf } from './options.ts';

const CHEVRON = 'm15 5-7 7 7 7';
const CROSS = 'm6 6 12 12m0-12L6 18';

interface IconButtonProps {
  readonly label: string;
  /** An SVG path on a grid of 24 by 24. */
  readonly shape: string;
  readonly onClick: () => void;
}

export function Header({ title, onBack, onClose }: HeaderPropsOf<AppTypes>): ReactElement | null {
  const { labels } = useHost();
  if (!title && !onBack && !onClose) return null;
  return (
    <div className="navgen-header">
      {onBack && <IconButton label={labels.back} shape={CHEVRON} onClick={onBack} />}
      <h1>{title}</h1>
      {onClose && <IconButton label={labels.close} shape={CROSS} onClick={onClose} />}
    </div>
  );
}

interface TabBarProps extends TabBarPropsOf<AppTypes> {
  readonly drawIcon: HostPropsOf<AppTypes>['icon'];
}

export function TabBar({ tabs, drawIcon }: TabBarProps): ReactElement {
  return (
    <nav className="navgen-tabs">
      {tabs.map(({ name, title, icon, section, badge, selected, href, onClick }, index) => {
        const startsSection = section !== tabs[index - 1]?.section;
        return (
          <Fragment key={name}>
            {startsSection && <p>{section}</p>}
            <a href={href} aria-current={selected ? 'page' : undefined} onClick={onClick}>
              {icon && drawIcon?.(icon)}
              {title}
              {badge ? <span className="navgen-badge">{` ${badge}`}</span> : null}
            </a>
          </Fragment>
        );
      })}
    </nav>
  );
}

function IconButton({ label, shape, onClick }: IconButtonProps): ReactElement {
  return (
    <button type="button" aria-label={label} onClick={onClick}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={shape} />
      </svg>
    </button>
  );
}
