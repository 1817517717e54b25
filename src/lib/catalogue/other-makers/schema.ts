import { z } from 'astro/zod';
import { name, slug } from '../schemas/family.ts';

/** SIT's series for a column's variant, where that is another one. */
const variants = z.record(z.string(), z.string()).default({});

const product = z.strictObject({
  name,
  /** The owner of the trademark. A type that many make has none. */
  owner: name.optional(),
  /** Other ways of writing its name. */
  also: z.array(name).default([]),
  /** A pattern for a text that begins with one of its codes, without its name. */
  code: z
    .string()
    .regex(/^[\w\-? ]+(?:\\d\{\d\})?$/, 'Write letters, then \\d{3} for three digits.')
    .optional(),
  /** SIT's series of the same type, if the catalogue has one. */
  series: z.string().optional(),
  /** The size numbers, where no figures are known. */
  sizes: z.array(name).default([]),
  figures: z
    .strictObject({
      dimensions: slug,
      ratings: slug,
      variants,
    })
    .optional(),
  /**
   * For a product that no SIT size resembles: its tables of torques and bores, each with a series.
   */
  capacity: z.strictObject({ tables: z.record(slug, z.string()), variants }).optional(),
  /** The address of each source document, by its title. */
  sources: z.record(z.string(), z.url({ protocol: /^https$/ })).default({}),
});

/** `other-makers/products.yaml`. */
export const productsSchema = z.record(slug, product);

export type ProductDescription = z.infer<typeof product>;
