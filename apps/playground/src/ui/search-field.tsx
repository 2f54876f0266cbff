import type { InputHTMLAttributes, ReactElement } from 'react';
import { Icon } from './icon';

/** The bar above a list. `children` stand after the field. */
export function SearchField({ children, ...field }: InputHTMLAttributes<HTMLInputElement>): ReactElement {
  return (
    <div className="search" role="search">
      <Icon name="search" />
      <input type="search" spellCheck={false} autoCapitalize="off" {...field} />
      {children}
    </div>
  );
}
