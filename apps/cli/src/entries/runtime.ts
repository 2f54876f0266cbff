export * from '@jjlab/runtime';
