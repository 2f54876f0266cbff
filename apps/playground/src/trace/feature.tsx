import type { ReactElement } from 'react';
import type { Feature, RunProps, SelectionProps } from '../feature';
import type { Question } from '../sandbox/trace-protocol';
import { ProfileView } from './profile-view';
import { stepperOf } from './stepper';
import { TraceView } from './trace-view';
import './editors.css';
import './profile.css';
import './trace.css';

function WhyButton({
  workspace,
  run,
  question,
  label,
}: RunProps & { question: Question; label: string }): ReactElement {
  const explain = (): void => {
    stepperOf(workspace).explain(run, question);
    workspace.showView('trace');
  };
  return (
    <button type="button" className="button" onClick={explain}>
      {label}
    </button>
  );
}

function WhyThis(props: SelectionProps): ReactElement | null {
  const { run, view, row } = props;
  const forest = run[view];
  if (!forest) return null;
  const isToken = !forest.isNode(row);
  const offset = forest.start(row);
  // An AST node is explained by the call that made it.
  const name = view === 'ast' ? props.links.rule?.name : forest.name(row);
  const question = { offset, length: forest.end(row) - offset, isToken, name: isToken ? undefined : name };
  return <WhyButton {...props} question={question} label={isToken ? 'Why this token?' : 'Why this node?'} />;
}

const feature: Feature = {
  views: [
    { id: 'trace', title: 'Trace', order: 50, needs: 'run', Component: TraceView },
    { id: 'profile', title: 'Profile', order: 60, needs: 'run', Component: ProfileView },
  ],
  BesideFailure: (props) => <WhyButton {...props} question="failure" label="Why did it fail?" />,
  BesideSelection: WhyThis,
  attach: (workspace) => void stepperOf(workspace),
};

export default feature;
