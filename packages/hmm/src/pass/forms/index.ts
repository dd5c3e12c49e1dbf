import type { Observations } from '../../data/observations.ts';
import type { Tables } from '../tables.ts';
import type { Precision } from '../../kernel.ts';
import type { Form } from './form.ts';
import { linearForm } from './linear.ts';
import { lookupForm } from './lookup.ts';

/** Lays this thread's kernel memory out for a model and a dataset. */
export function loadForm(precision: Precision, tables: Tables, data: Observations): Form {
  const { emissions } = tables;
  return emissions.form === 'linear'
    ? linearForm(precision, tables, emissions, data)
    : lookupForm(precision, tables, emissions, data);
}
