/**
 * `{ ...record, ...fields }`, for code that runs for each point or entity. In Node 20, an object that starts with a
 * spread and then gains a field has a hidden class of its own: it is slow to make, and slows all code that reads it.
 */
export function withFields<Given extends object, Fields extends object>(record: Given, fields: Fields): Given & Fields {
  return Object.assign({}, record, fields);
}
