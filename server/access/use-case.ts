import type { z } from 'zod';
import type { Database } from '@/db/connect';
import { AppError } from '../errors';
import type { Actor, Person } from './actor';
import { parseInput } from './parse-input';
import { type Role, roleAllows } from './roles';

export interface Context {
  db: Database;
  actor: Actor;
}

/** A caller that may not have signed in. */
export interface Caller {
  db: Database;
  actor?: Actor;
  /** Where a public request came from, for an operation with a limit of its own. */
  address?: string;
}

export interface PersonContext {
  db: Database;
  actor: Person;
}

/** `person` is anyone with a session, and no token. `enrolment` also admits those who must first add a second factor. */
export type Access = Role | 'public' | 'person' | 'enrolment';

type ContextFor<Needs extends Access> = Needs extends 'public' ? Caller : Needs extends Role ? Context : PersonContext;

export interface UseCase<Input extends z.ZodObject = z.ZodObject, Output extends z.ZodType = z.ZodType> {
  (caller: Caller, input: z.input<Input>): Promise<z.output<Output>>;
  access: Access;
  input: Input;
  output: Output;
}

interface Definition<Needs extends Access, Input extends z.ZodObject, Output extends z.ZodType> {
  access: Needs;
  input: Input;
  output: Output;
  run(context: ContextFor<Needs>, input: z.output<Input>): Promise<z.input<Output>>;
}

/** The one gate. Which customers an actor sees is part of each query: see `visibleTo`. */
export function permit(actor: Actor | undefined, access: Access) {
  if (access === 'public') return;
  if (!actor) throw new AppError('unauthenticated', 'Sign in, or send a valid API token as "Authorization: Bearer".');
  if (actor.session?.mustEnrol && access !== 'enrolment') {
    throw new AppError('second_factor_required', 'Set up two-step sign-in first. It is required of everyone here.');
  }
  if (access === 'person' || access === 'enrolment') {
    if (!actor.session) throw new AppError('forbidden', "This is about a person's own account, and a token has none.");
  } else if (!roleAllows(actor.role, access)) {
    throw new AppError('forbidden', `This needs the ${access} role, and you have the ${actor.role} role.`);
  }
}

/** Puts `run` behind the gate and between its schemas. A field that `output` does not name never leaves. */
export function defineUseCase<Needs extends Access, Input extends z.ZodObject, Output extends z.ZodType>(
  definition: Definition<Needs, Input, Output>,
): UseCase<Input, Output> {
  const { access, input, output, run } = definition;
  const call = async (caller: Caller, given: z.input<Input>) => {
    permit(caller.actor, access);
    return output.parse(await run(caller as Parameters<typeof run>[0], parseInput(input, given)));
  };
  return Object.assign(call, { access, input, output });
}
