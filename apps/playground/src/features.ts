import type { Feature, View } from './feature';

const modules = import.meta.glob<Feature>('./*/feature.tsx', { eager: true, import: 'default' });

export const FEATURES: Feature[] = Object.values(modules);

export const VIEWS: View[] = FEATURES.flatMap(({ views = [] }) => views).sort((a, b) => a.order - b.order);
