// What a chapter imports.
export { TabItem, Tabs } from '@astrojs/starlight/components';
export { default as Cell } from './Cell.astro';
export { default as Demo } from './Demo.astro';
export { default as Exercises } from './Exercises.astro';
export { default as Figure } from './Figure.astro';
export { default as Motion } from './Motion.astro';
export { default as Myth } from './Myth.astro';
export { default as Output } from './Output.astro';
export { default as Plot } from './Plot.astro';
export { default as Predict } from './Predict.astro';
export { default as Sample } from './Sample.astro';
export { default as Timeline } from './Timeline.astro';
export { default as Trace } from './Trace.astro';
