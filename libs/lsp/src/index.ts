export type { Check, Host, Surroundings } from './host';
export type { AnswerTo, Method, ParamsOf } from './requests';
export { serve } from './server';
