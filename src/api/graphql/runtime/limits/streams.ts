import { VarcoError } from '../../../../core/model/errors';
import { say } from '../../../../core/text/sentence';

const STRANGERS_SHARE = 0.1;

/** The places for subscriptions on one node, which all its endpoints share. */
export class StreamPlaces {
  private taken = 0;
  private takenByStrangers = 0;

  constructor(private readonly limit: number) {}

  /** The place is taken at once, since those that arrive together would all find the same one free. */
  async hold(isStranger: boolean, stream: () => Promise<void>): Promise<void> {
    const { limit } = this;
    if (this.taken >= limit || (isStranger && this.takenByStrangers >= limit * STRANGERS_SHARE))
      throw new VarcoError('UNAVAILABLE', say('limit.streams', { limit }));
    this.taken++;
    this.takenByStrangers += Number(isStranger);
    try {
      await stream();
    } finally {
      this.taken--;
      this.takenByStrangers -= Number(isStranger);
    }
  }
}
