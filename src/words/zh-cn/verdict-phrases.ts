import type { Phrases } from '../phrasebook.js';

/** The endings that the grader gives to a suite's message. */
export const VERDICT_PHRASES: Phrases = {
  '{message} (got {=found}, not about {=wanted})': '{message}（实际为 {found}，应约为 {wanted}）',
  '{message} (got {=found}, not {=wanted})': '{message}（实际为 {found}，应为 {wanted}）',
  '{message} (measured {=found}; at most {=limit} passes)':
    '{message}（测得 {found}，不超过 {limit} 才能通过）',
  '{message} (measured {=found}; at least {=limit} passes)':
    '{message}（测得 {found}，至少 {limit} 才能通过）',
  '{message} (measured {=found}; under {=limit} passes)': '{message}（测得 {found}，小于 {limit} 才能通过）',
  '{message} (measured {=found}; over {=limit} passes)': '{message}（测得 {found}，大于 {limit} 才能通过）',
  '{message}: expected {=found} not to be {=unwanted}': '{message}（实际为 {found}，不应为 {unwanted}）',
  '{message}: expected {=found} to not deeply equal {=unwanted}':
    '{message}（实际为 {found}，不应为 {unwanted}）',
  '{message}: expected {=found} to be {=wanted}': '{message}（实际为 {found}，应为 {wanted}）',
  '{message}: expected {=found} to include {=part}': '{message}（{part} 应在 {found} 之中）',
  '{message}: expected {=found} to not include {=part}': '{message}（实际为 {found}，不应包含 {part}）',
  '{message}: expected {=found} to have a length of {=wanted} but got {=length}':
    '{message}（实际为 {found}，有 {length} 项，应有 {wanted} 项）',
};
