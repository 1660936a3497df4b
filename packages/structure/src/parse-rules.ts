import type { Schema } from '@oade/core';
import type { Rule } from './rule.js';

export const parseRules = (data: unknown, _: Schema): Rule[] => data as Rule[];
