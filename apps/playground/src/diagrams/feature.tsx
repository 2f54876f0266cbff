import type { Feature } from '../feature';
import { CodeView } from './code-view';
import { DiagramsView } from './diagrams-view';
import './diagrams.css';
import { DrawingView } from './drawing-view';

export default {
  views: [
    { id: 'drawing', title: 'Drawing', order: 15, needs: 'run', Component: DrawingView },
    { id: 'diagrams', title: 'Diagrams', order: 80, needs: 'grammar', Component: DiagramsView },
    { id: 'code', title: 'Code', order: 110, needs: 'grammar', Component: CodeView },
  ],
} satisfies Feature;
