export type { Check, Host, OpenText, Surroundings } from './host';
export type { AnswerTo, Method, ParamsOf } from './requests';
export { serve } from './server';
