declare const brand: unique symbol;

/** A number that the compiler keeps apart from others with the same unit. */
export type Branded<Name extends string> = number & { readonly [brand]: Name };
