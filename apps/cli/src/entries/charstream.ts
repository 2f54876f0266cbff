export * from '@jjlab/charstream/public';
