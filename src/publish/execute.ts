import type { Settings } from '../config/types.js';
import { codeOf, Problems, PublishError, toPublishError } from '../errors.js';
import { sleep } from '../http/timing.js';
import type { Account } from '../services/types.js';
import { Application, type Outcome } from './apply.js';
import { findDataset, surveyDataset } from './find-dataset.js';
import { findSoftware } from './find-software.js';
import { guardPlan } from './guards.js';
import { outline } from './holdings.js';
import { SOFTWARE } from './naming.js';
import { continuesAnother, makePlan, stepsOf, type Plan } from './plan.js';
import { looksNew, validateItems } from './preflight.js';
import { recordFound } from './record.js';
import { emptyResult, PartialError, resultOf } from './result.js';
import type { Session } from './session.js';
import { addShard } from './shards.js';
import { buildZip, type Zip } from './stage-software.js';
import type { Result } from './types.js';

export interface Hooks {
  /** Asked once, if there is something to write. False stops the run with nothing written. */
  confirm?(plan: Result): Promise<boolean>;
  /** Called once every guard has passed, except in a plan. */
  beforeWrite?(settings: Settings): Promise<void>;
}

/** How often a run starts over because of a rival before it gives up. */
const ROUNDS = 10;

/** The share of `patienceMs` for which a draft is watched: one that may be abandoned, and one with a rival on it. */
const DRAFT_SHARE = 0.04;
const RIVAL_SHARE = 0.2;

/** What a rival removes while we watch counts as holding nothing. */
const ifVanished = (error: unknown): Promise<never[]> =>
  codeOf(error) === 'CONTENDED' ? Promise.resolve([]) : Promise.reject(error);

const hasWork = (plan: Plan): boolean => stepsOf(plan).some((step) => step.action !== 'none');

/** One run against a service: look up, plan, guard, apply, and start over if another run gets in the way. */
export class Execution {
  readonly outcomes = new Map<string, Outcome>();
  private account?: Account;
  private zip?: Zip;

  constructor(
    private readonly session: Session,
    private readonly hooks: Hooks,
  ) {}

  private async lookUp(problems: Problems) {
    const { session } = this;
    const { software, datasets } = session;
    const [found, ...items] = await Promise.all([
      software && problems.attempt(async () => ({ ...(await findSoftware(session, software)), software })),
      ...datasets.map((dataset) =>
        problems.attempt(async () => ({ dataset, ...(await findDataset(session, dataset)) })),
      ),
    ]);
    return { software: found, datasets: items.filter((item) => item !== undefined) };
  }

  private async plan(found?: Awaited<ReturnType<Execution['lookUp']>>): Promise<Plan> {
    const { session } = this;
    const problems = new Problems();
    const { software, datasets } = found ?? (await this.lookUp(problems));
    const surveys = await Promise.all(
      datasets.map((each) => problems.attempt(() => surveyDataset(session, each.dataset, each))),
    );
    problems.throwIfAny();
    const plan = makePlan(
      { software, datasets: surveys.filter((each) => each !== undefined) },
      session.mode,
      session.service,
    );
    if (plan.software && plan.software.action !== 'none') {
      this.zip ??= await buildZip(session, plan.software.software, problems);
    }
    const zip = plan.software?.action === 'none' ? undefined : this.zip?.file;
    await guardPlan(session, plan, { account: this.account, zip }, problems);
    problems.throwIfAny();
    return plan;
  }

  /** The first look: the token, the metadata and the items are asked about at once, and fail at once. */
  private async firstPlan(problems: Problems): Promise<Plan> {
    const { session } = this;
    const rejected = new Problems();
    const [account, found] = await Promise.all([
      session.offline ? undefined : rejected.attempt(() => session.service.account()),
      this.lookUp(problems),
      validateItems(session, () => false, problems),
    ]);
    this.account = account;
    // Every other question failed for the same reason, and would only repeat it.
    if (rejected.list.length > 0) {
      problems.list.splice(
        0,
        Infinity,
        ...rejected.list,
        ...problems.list.filter(({ code }) => code !== 'TOKEN_REJECTED'),
      );
      throw problems.toError();
    }
    const isNew = (name: string): boolean => {
      if (session.offline) return looksNew(session, name);
      if (name === SOFTWARE) return !found.software?.version && !found.software?.item?.published;
      const each = found.datasets.find(({ dataset }) => dataset.settings.name === name);
      return !!each && !each.item?.published && looksNew(session, name);
    };
    await validateItems(session, isNew, problems);
    if (problems.list.length > 0 && found.software?.software.selected && !found.software.version) {
      await found.software.software.revision.check(session.settings.allowFiles, problems);
    }
    problems.throwIfAny();
    return this.plan(found);
  }

  /** Plans again, whatever a rival removes while we read. */
  private async replan(): Promise<Plan> {
    for (let round = 1; ; round++) {
      try {
        return await this.plan();
      } catch (error) {
        if (codeOf(error) !== 'CONTENDED' || round === ROUNDS) throw error;
      }
    }
  }

  /**
   * No service has a lock, and a draft does not say whether the run that made it is alive. So we watch: until
   * the work is done, or until nothing has moved for a while. The while is random, so that of two runs that
   * stand back for each other one goes first.
   */
  private async standBack(first: Plan | undefined, share: number): Promise<Plan> {
    const { timing, service, settings } = this.session;
    const quietFor = (): number =>
      Math.max(timing.patienceMs * share, service.rate && 4000 / service.rate) * (1 + Math.random());
    const stateOf = async (plan: Plan): Promise<string> => {
      const zips =
        plan.software?.action === 'none' ? [] : await plan.software?.item?.files().catch(ifVanished);
      const items = stepsOf(plan).map((step) => [step.action, step.item?.id, step.item?.published?.number]);
      return JSON.stringify([
        items,
        outline(zips ?? []),
        plan.datasets.map((step) => outline(step.working.files)),
      ]);
    };
    let plan = first ?? (await this.replan());
    let [state, until] = [await stateOf(plan), Date.now() + quietFor()];
    let announced = false;
    while (hasWork(plan) && Date.now() < until) {
      await sleep(Math.min(until - Date.now(), timing.patienceMs / 15), settings.signal);
      plan = await this.replan();
      const now = await stateOf(plan);
      if (now === state) continue;
      if (!announced && hasWork(plan))
        settings.reporter.info('Another run is publishing the same thing; waiting for it');
      announced = true;
      share = Math.max(share, RIVAL_SHARE);
      [state, until] = [now, Date.now() + quietFor()];
    }
    return plan;
  }

  private async carryOut(plan: Plan): Promise<void> {
    const { session } = this;
    const publishing = session.mode === 'publish' || session.mode === 'seal';
    if (publishing) await recordFound(session, plan);
    const application = new Application(session, plan, this.outcomes);
    await application.stage(this.zip);
    if (publishing) await application.publish();
  }

  private async addShards(problems: Problems): Promise<Result> {
    const { session } = this;
    const account = await problems.attempt(() => session.service.account());
    problems.throwIfAny();
    await this.hooks.beforeWrite?.(session.settings);
    const result = emptyResult(session);
    for (const dataset of session.datasets) {
      for (let round = 1; !result.datasets[dataset.settings.name]; round++) {
        try {
          result.datasets[dataset.settings.name] = await addShard(session, dataset, account);
        } catch (error) {
          if (codeOf(error) !== 'CONTENDED' || round === ROUNDS) throw error;
          await sleep(
            Math.random() * round * session.timing.patienceMs * DRAFT_SHARE,
            session.settings.signal,
          );
        }
      }
    }
    return result;
  }

  /** `problems` holds what is wrong with the settings and files; the service's objections join them. */
  async run(problems: Problems): Promise<Result> {
    const { session, hooks, outcomes } = this;
    if (session.mode === 'add') return this.addShards(problems);
    let plan = await this.firstPlan(problems).catch((error: unknown) => {
      if (codeOf(error) !== 'CONTENDED') throw error;
      return this.replan();
    });
    const result = (): Result => resultOf(session, plan, outcomes, this.zip?.file.size);
    if (session.mode === 'plan') return result();
    if (hasWork(plan) && hooks.confirm && !(await hooks.confirm(result()))) {
      throw new PublishError('INTERRUPTED', 'Not confirmed, so nothing was written.', {
        remedy: 'Run again and answer "yes", or pass --yes.',
      });
    }
    await hooks.beforeWrite?.(session.settings);
    try {
      if (session.mode !== 'open' && continuesAnother(plan)) plan = await this.standBack(plan, DRAFT_SHARE);
      for (let round = 1; ; round++) {
        try {
          await this.carryOut(plan);
          return result();
        } catch (error) {
          if (codeOf(error) !== 'CONTENDED' || round === ROUNDS) throw error;
        }
        for (const [name, { status }] of outcomes) if (status === 'draft') outcomes.delete(name);
        plan = await this.standBack(undefined, RIVAL_SHARE);
      }
    } catch (error) {
      const anyPublic = [...outcomes.values()].some(({ status }) => status !== 'draft');
      throw anyPublic ? new PartialError(toPublishError(error), result()) : error;
    }
  }
}
