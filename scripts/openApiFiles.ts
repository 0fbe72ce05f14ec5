import openapiTS, { COMMENT_HEADER, astToString } from 'openapi-typescript'
import { routesWith } from '../server/app'
import type { Services } from '../server/context'
import { keysAndCookies } from '../server/node/signIn/authentication'
import { openApiDocument } from '../server/openApi/document'

/** The text of each generated file, by its path. */
export async function openApiFiles(): Promise<Record<string, string>> {
  // No request is answered, so no service is used.
  const routes = routesWith(keysAndCookies({} as Services))
  const json = `${JSON.stringify(openApiDocument(routes), null, 2)}\n`
  const types = await openapiTS(json, { rootTypes: true, rootTypesNoSchemaPrefix: true })
  return { 'openapi.json': json, 'examples/billing/api.d.ts': COMMENT_HEADER + astToString(types) }
}
