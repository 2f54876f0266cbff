import type { Feature } from '../feature';
import { DiagramsView } from './diagrams-view';
import './diagrams.css';
import { DrawingView } from './drawing-view';

export default {
  views: [
    { id: 'drawing', title: 'Drawing', order: 15, needs: 'run', Component: DrawingView },
    { id: 'diagrams', title: 'Diagrams', order: 80, needs: 'grammar', Component: DiagramsView },
  ],
} satisfies Feature;
