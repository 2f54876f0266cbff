export * from '@jjlab/lucene';
