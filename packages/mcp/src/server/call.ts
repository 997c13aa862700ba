import type { CallToolResult, ServerContext } from '@modelcontextprotocol/server'
import type { ResultMeta } from '../contract.ts'
import { ANONYMOUS, authorize, checkCaller } from '../fence/access.ts'
import { cutText } from '../tools/text.ts'
import type { Answer, Call, Tool } from '../tools/tool.ts'
import type { Limiter } from './rate-limit.ts'
import { explain, Refusal, refuse, UNSURE } from './refusal.ts'
import { describeIssues, type Settings } from './settings.ts'
import type { AuditEvent, Caller } from './types.ts'

const HEARTBEAT_MS = 1000

/** Every call goes this way: identify, count, check, run against the clock, audit. */
export async function answerCall(
  settings: Settings,
  limiter: Limiter,
  tool: Tool,
  input: unknown,
  context: ServerContext,
): Promise<CallToolResult> {
  const started = performance.now()
  const { signal, progress, stopped, finish } = watch(context, settings.timeout, tool)
  const call: Call = { settings, tool, caller: ANONYMOUS, signal, progress }
  let identified: Caller | undefined

  async function run(): Promise<Answer> {
    identified = await identify(settings, context)
    call.caller = identified
    signal.throwIfAborted()
    limiter(call.caller.id, settings.rateLimit)
    authorize(call, tool)
    const checked = await tool.input['~standard'].validate(input)
    if (checked.issues) refuse('invalid_argument', describeIssues(checked.issues))
    return tool.run(checked.value, call)
  }

  function audit(ending: Pick<AuditEvent, 'outcome' | 'rows' | 'error'>): void {
    const event = {
      tool: tool.name,
      caller: identified?.id,
      tenant: identified?.tenant,
      collection: call.collection,
      arguments: input,
      duration: performance.now() - started,
      ...ending,
    }
    // A write has happened by now, so a failing log must not report it as failed.
    new Promise((resolve) => resolve(settings.audit?.(event))).catch((error) =>
      console.error('The audit callback of createMcpServer failed:', error),
    )
  }

  try {
    const { text, structured, meta, rows = 0 } = await Promise.race([stopped, run()])
    audit({ outcome: 'ok', rows })
    const told = result(cutText(text, settings.maxTextLength), meta)
    return structured ? { ...told, structuredContent: structured } : told
  } catch (error) {
    audit({ outcome: outcomeOf(error, context), rows: 0, error })
    const { message, code, status } = explain(error, tool.level !== 'read')
    const meta = { 'api-bee/error': { code, status } }
    return { ...result(cutText(message, settings.maxTextLength), meta), isError: true }
  } finally {
    finish()
  }
}

function outcomeOf(error: unknown, { mcpReq }: ServerContext): AuditEvent['outcome'] {
  if (mcpReq.signal.aborted) return 'cancelled'
  if (!(error instanceof Refusal)) return 'failed'
  const isApisFault = error.code === 'timeout' || error.code === 'bad_response'
  return isApisFault ? 'failed' : 'refused'
}

async function identify(settings: Settings, { http, mcpReq }: ServerContext): Promise<Caller> {
  if (!settings.identify) return ANONYMOUS
  const headers = http?.req?.headers ?? new Headers()
  const caller = await settings.identify({
    headers,
    meta: mcpReq._meta ?? {},
    auth: http?.authInfo,
  })
  if (!caller) refuse('unsupported', 'The caller is not known. Ask the user to sign in.')
  return checkCaller(caller)
}

/** The call's own signal and clock. `stopped` rejects even if an adapter ignores the signal. */
function watch({ mcpReq }: ServerContext, timeout: number, tool: Tool) {
  const controller = new AbortController()
  const { signal } = controller
  const stopped = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason))
  })
  const cancel = () => controller.abort(mcpReq.signal.reason)
  if (mcpReq.signal.aborted) cancel()
  mcpReq.signal.addEventListener('abort', cancel)

  const advice = tool.level === 'read' ? 'Narrow the filter or ask for fewer rows.' : UNSURE
  const deadline = setTimeout(() => {
    controller.abort(new Refusal('timeout', `The call took over ${timeout} ms. ${advice}`))
  }, timeout)

  const progressToken = mcpReq._meta?.progressToken
  let steps = 0
  function progress(message: string): void {
    if (progressToken === undefined || signal.aborted) return
    const params = { progressToken, progress: ++steps, message }
    // It fails only if the client has gone, which cancels the call.
    mcpReq.notify({ method: 'notifications/progress', params }).catch(() => {})
  }
  const heartbeat = setInterval(progress, HEARTBEAT_MS, 'Waiting for the API')

  function finish(): void {
    clearTimeout(deadline)
    clearInterval(heartbeat)
    mcpReq.signal.removeEventListener('abort', cancel)
    // Ends requests that were running beside one that failed.
    controller.abort()
  }

  return { signal, progress, stopped, finish }
}

function result(text: string, meta: ResultMeta = {}): CallToolResult {
  return { content: [{ type: 'text', text }], _meta: { ...meta } }
}
