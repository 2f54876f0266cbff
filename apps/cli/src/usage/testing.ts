import type { Define } from './define';

export function defineTesting(define: Define): void {
  define(
    'test [path...]',
    'run the golden tests under the paths, or the current folder',
    () => import('../commands/test'),
  )
    .option('-u, --update', 'rewrite the expectations to what the grammar does now')
    .option('--allow-rejections', 'let --update turn an accepted input into a rejected one')
    .option('-v, --verbose', 'list the cases that pass too');
}
