import { useState, type FormEvent, type ReactElement } from 'react';
import { Icon } from '../ui/icon';
import { keepToken, type ServerError } from './server';

interface Props {
  error: ServerError;
  onRetry: () => void;
}

/** Why the server did not do it, with a way to try again, and a field for the token if that is what it wants. */
export function Refusal({ error, onRetry }: Props): ReactElement {
  const [token, setToken] = useState('');
  const wantsToken = error.status === 401;
  function retry(event: FormEvent): void {
    event.preventDefault();
    if (wantsToken) keepToken(token.trim());
    onRetry();
  }
  return (
    <form className="share-refusal" onSubmit={retry}>
      <p role="alert">
        <Icon name="warning" /> {error.message}
      </p>
      <div className="share-row">
        {wantsToken && (
          <input
            type="password"
            aria-label="Token"
            placeholder="Token, which this browser then remembers"
            autoFocus
            required
            pattern="\s*[!-~]+\s*"
            title="A token is ASCII without spaces."
            value={token}
            onChange={({ target }) => setToken(target.value)}
          />
        )}
        <button type="submit" className="button" autoFocus={!wantsToken}>
          {wantsToken ? 'Continue' : 'Try again'}
        </button>
      </div>
    </form>
  );
}
