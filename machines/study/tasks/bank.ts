import { required, unique } from '../../common/collections.ts';
import { between, oneOf, type Random, seededRandom } from '../../common/random.ts';
import type { Work } from '../../common/work.ts';
import type { RuleSetId } from '../../etcs/list/schema.ts';
import type { Topic } from '../handbook.ts';
import type { Question } from '../questions.ts';
import { LISTED_SEED, partsOf, taskFrom } from './drills.ts';
import { markOrder, ORDERS } from './order.ts';
import { questionTask } from './question.ts';
import { type Checkers, type Lesson, rehearse } from './rehearsal.ts';
import { DRILLED_RULES, releaseSpeedTask } from './release-speed.ts';
import { markSteps } from './steps.ts';
import type { Item, Marking, Response, Task, TaskKind, Verdict } from './task.ts';
import { markWording } from './wording.ts';

export const ETCS_TOPIC = 'etcs-release-speeds';
const CARD_OF_RULES = { interim: 'interim-release-speeds', ztp8: 'ztp8-fast-routes' };
/** The article that sets out how trains follow each other under each block system. */
const ARTICLE_OF_BLOCK: Record<string, number> = {
  telephone: 237,
  'semi-automatic': 271,
  'automatic-post': 286,
  automatic: 304,
};

export interface Material extends Checkers {
  topics: readonly Topic[];
  questions: readonly Question[];
  lessons: readonly (Lesson & { drills: string[] })[];
}

const UNANSWERED: Verdict = { right: false, why: [] };

/** All that can be practised. It sets a task for any item, and marks the answer. */
export class Bank {
  readonly items: Item[];
  private readonly material: Material;

  constructor(material: Material) {
    this.material = material;
    this.items = [
      ...material.questions.map(({ id, articles, card }) => this.item(`question:${id}`, articles, card)),
      ...unique(material.lessons.flatMap(({ drills }) => drills)).map((id) =>
        this.item(id, this.articlesOf(id)),
      ),
      ...DRILLED_RULES.map((rules) => this.item(`release-speed:${rules}`, [], CARD_OF_RULES[rules])),
    ];
  }

  /** The same with an instructor's own questions. */
  adding(questions: readonly Question[]): Bank {
    const { material } = this;
    return questions.length > 0
      ? new Bank({ ...material, questions: [...material.questions, ...questions] })
      : this;
  }

  *set({ id }: Item, random: Random): Work<Task> {
    const { questions, lessons } = this.material;
    const [kind, subject] = partsOf(id);
    if (kind === 'release-speed') return releaseSpeedTask(subject as RuleSetId, random);
    if (kind === 'question')
      return questionTask(
        required(
          questions.find((question) => question.id === subject),
          id,
        ),
        random,
      );
    const lesson = required(
      oneOf(
        random,
        lessons.filter(({ drills }) => drills.includes(id)),
      ),
      `a lesson for ${id}`,
    );
    const fresh = yield* rehearse(lesson, between(random, 2, 2 ** 31), this.checkers);
    const task = yield* taskFrom(fresh, id, random, lesson, this.checkers);
    if (task) return task;
    // Chance has kept the situation from arising this time.
    const listed = yield* rehearse(lesson, LISTED_SEED, this.checkers);
    return required(yield* taskFrom(listed, id, seededRandom(LISTED_SEED, id), lesson, this.checkers), id);
  }

  *mark(item: Item, task: Task, response?: Response): Work<Marking> {
    return { ...(yield* this.judge(task, response)), item, solution: task.solution };
  }

  private get checkers(): Checkers {
    return { phrasebook: this.material.phrasebook, rules: this.material.rules };
  }

  private *judge(task: Task, response?: Response): Work<Verdict> {
    const lessonOf = (id: string) =>
      required(
        this.material.lessons.find(({ scenario }) => scenario.id === id),
        `lesson ${id}`,
      );
    switch (task.kind) {
      case 'wording':
        return response && 'text' in response
          ? markWording(task, response.text, this.material.phrasebook)
          : UNANSWERED;
      case 'steps':
        return response && 'order' in response
          ? yield* markSteps(task, response.order, lessonOf(task.key.lesson), this.checkers)
          : UNANSWERED;
      case 'order':
        return response && 'draft' in response
          ? markOrder(task, response.draft, lessonOf(task.key.lesson).scenario.layout)
          : UNANSWERED;
      default: {
        const choiceOf = (given?: Response) => (given && 'choice' in given ? given.choice : undefined);
        return { ...task.key, right: choiceOf(response) === choiceOf(task.solution) };
      }
    }
  }

  private articlesOf(id: string): number[] {
    const [kind, subject] = partsOf(id);
    if (kind === 'order') return ORDERS[subject]?.articles ?? [];
    if (kind === 'steps') return [ARTICLE_OF_BLOCK[subject] ?? []].flat();
    return (
      this.material.phrasebook.wordings.find((wording) => wording.kind === subject)?.articles.slice(0, 1) ??
      []
    );
  }

  private item(id: string, articles: number[], cardId?: string): Item {
    const item = { id, kind: partsOf(id)[0] as TaskKind, articles };
    for (const topic of this.material.topics) {
      const card = topic.cards.find((each) =>
        cardId ? each.id === cardId : each.articles.includes(articles[0] ?? 0),
      );
      if (card)
        return { ...item, topic: topic.id, card: card.id, ...(card.appendix && { appendix: card.appendix }) };
    }
    return item;
  }
}
