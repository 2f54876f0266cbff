export { chooseDatabase, type LinkPlace } from './choose-database';
export { StoreError } from './database';
export { LinkStore } from './link-store';
export { backUpLinks, importLinks, OPERATOR_PATIENCE, type Transfer } from './transfer';
