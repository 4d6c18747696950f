import type { Client } from './client.ts';

export const PASSWORD = 'výhybka číslo sedm';

/** One person's browser, with the learner's key or the cookie that it holds. */
export class Caller {
  readonly url: string;
  readonly headers: Record<string, string>;

  constructor({ url }: Pick<Client, 'url'>, headers: Record<string, string> = {}) {
    this.url = url;
    this.headers = headers;
  }

  /** The same person, showing a seat's token too. */
  holding({ token }): Caller {
    return new Caller(this, { ...this.headers, authorization: `Bearer ${token}` });
  }

  /** `request` is like `GET /study`. */
  async ask(request: string, body?: unknown, headers = {}) {
    const [method, path] = request.split(' ');
    const isFile = body instanceof Uint8Array;
    const response = await fetch(`${this.url}/api${path}`, {
      method,
      headers: {
        'content-type': isFile ? 'application/octet-stream' : 'application/json',
        ...this.headers,
        ...headers,
      },
      body: isFile ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json');
    const cookie = response.headers.get('set-cookie');
    if (cookie) this.headers.cookie = cookie.split(';')[0];
    return { status: response.status, cookie, body: isJson ? JSON.parse(String(bytes)) : bytes };
  }

  /** The answer to a request that must be granted. */
  async gets(request: string, body?: unknown) {
    const answer = await this.ask(request, body);
    if (answer.status >= 300) throw new Error(`${request}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  async refusal(request: string, body?: unknown): Promise<string | undefined> {
    return (await this.ask(request, body)).body.error?.code;
  }
}

export async function newLearner(client: Client): Promise<Caller> {
  const { key } = await new Caller(client).gets('POST /learners');
  return new Caller(client, { 'x-learner-key': key });
}

export async function newInstructor(client: Client, invitation: string, login = 'lektor'): Promise<Caller> {
  const instructor = new Caller(client);
  await instructor.gets('POST /school/accounts', { invitation, login, name: login, password: PASSWORD });
  return instructor;
}

/** A class with one member, who may have been a guest before. */
export async function newClass({ client, invitation }, guest?: Caller) {
  const owner = await newInstructor(client, invitation);
  const { id, code } = await owner.gets('POST /classes', { name: 'Výpravčí 2027' });
  const trainee = guest ?? (await newLearner(client));
  await trainee.gets('PUT /learners/me/class', { code, name: 'Jan Novák' });
  const path = `/classes/${id}`;
  return { owner, trainee, code, path, book: () => owner.gets(`GET ${path}`) };
}
