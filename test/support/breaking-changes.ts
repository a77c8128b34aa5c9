/** What would break a program that was written against one OpenAPI description, in another. Additions break nothing. */

const BOUNDS = {
  minimum: 1,
  exclusiveMinimum: 1,
  minLength: 1,
  minItems: 1,
  maximum: -1,
  exclusiveMaximum: -1,
  maxLength: -1,
  maxItems: -1,
};

const alternativesOf = (schema) => schema.anyOf ?? schema.oneOf ?? [schema];
const lacking = (wanted = [], present = []) => wanted.filter((each) => !present.includes(each));
const typesOf = ({ type }) =>
  type ? [type].flat().flatMap((each) => (each === 'number' ? [each, 'integer'] : each)) : undefined;
const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);

/** A request must accept all that it did; a response must give all that it did, in the same types. */
function inSchema(before, after, isRequest: boolean, at: string): string[] {
  if (typeof before !== 'object') return [];
  if (after === undefined) return [`${at} is gone`];
  const [old, now] = [alternativesOf(before), alternativesOf(after)];
  if (old.length > 1 || now.length > 1) {
    const fits = (a, b) => inSchema(a, b, isRequest, at).length === 0;
    const holds = isRequest
      ? old.every((a) => now.some((b) => fits(a, b)))
      : now.every((b) => old.some((a) => fits(a, b)));
    return holds ? [] : [`${at} has other alternatives`];
  }

  const [narrow, wide] = isRequest ? [before, after] : [after, before];
  const faults = [
    ...(typesOf(wide)
      ? lacking(typesOf(narrow) ?? ['any'], typesOf(wide)).map((type) => `differs in the type ${type}`)
      : []),
    ...lacking(wide.required, narrow.required).map((name) => `differs in whether ${name} is required`),
  ];
  if (isRequest) {
    if (valuesOf(after))
      faults.push(...lacking(valuesOf(before) ?? ['any'], valuesOf(after)).map((value) => `no longer takes ${value}`));
    for (const [bound, sign] of Object.entries(BOUNDS))
      if (bound in after && !(sign * after[bound] <= sign * before[bound])) faults.push(`has a tighter ${bound}`);
    if (after.pattern && after.pattern !== before.pattern) faults.push('has another pattern');
    if ('default' in before && JSON.stringify(after.default) !== JSON.stringify(before.default))
      faults.push('has another default');
  }
  return [
    ...faults.map((fault) => `${at} ${fault}`),
    ...['properties', 'prefixItems'].flatMap((key) =>
      Object.keys(before[key] ?? {}).flatMap((name) =>
        inSchema(before[key][name], after[key]?.[name], isRequest, `${at}/${name}`),
      ),
    ),
    ...['items', 'additionalProperties'].flatMap((key) => inSchema(before[key], after[key], isRequest, `${at}/*`)),
  ];
}

const inContent = (before, after, isRequest: boolean, at: string) =>
  Object.entries(before?.content ?? {}).flatMap(([type, { schema }]) =>
    inSchema(schema, after?.content?.[type]?.schema, isRequest, `${at} ${type}`),
  );

const asSchema = (parameters = []) => ({
  properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
  required: parameters.filter(({ required }) => required).map(({ name }) => name),
});

export const breakingChanges = (before, after): string[] =>
  Object.entries(before.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, old]) => {
      const [now, at] = [after.paths[path]?.[method], `${method} ${path}`];
      if (!now) return `${at} is gone`;
      return [
        ...inSchema(asSchema(old.parameters), asSchema(now.parameters), true, `${at} parameters`),
        ...inContent(old.requestBody, now.requestBody, true, `${at} body`),
        ...Object.keys(old.responses).flatMap((status) =>
          now.responses[status]
            ? inContent(old.responses[status], now.responses[status], false, `${at} ${status}`)
            : `${at} ${status} is gone`,
        ),
      ];
    }),
  );
