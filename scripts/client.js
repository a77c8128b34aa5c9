export * from '@urbansky/client';
