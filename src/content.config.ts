import { docsLoader, i18nLoader } from '@astrojs/starlight/loaders';
import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';
import { taskSchema } from './build/catalogue.js';

const myth = z.strictObject({ claim: z.string(), truth: z.string() });

export const collections = {
  docs: defineCollection({
    loader: docsLoader(),
    // A chapter's number ties it to its exercises.
    schema: docsSchema({
      extend: z.object({
        chapter: z.int().positive().optional(),
        myths: z.record(z.string(), myth).optional(),
      }),
    }),
  }),
  i18n: defineCollection({ loader: i18nLoader(), schema: i18nSchema() }),
  exercises: defineCollection({
    loader: glob({
      base: 'exercises',
      pattern: '*/task.mdx',
      generateId: ({ entry }) => entry.replace(/\/.*/, ''),
    }),
    schema: taskSchema,
  }),
  translatedTasks: defineCollection({
    loader: glob({ base: 'exercises', pattern: '*/task.*.mdx', generateId: ({ entry }) => entry }),
    schema: taskSchema.pick({ title: true, hints: true }),
  }),
};
