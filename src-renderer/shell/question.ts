import { shallowRef } from 'vue';

export interface Question<Answer extends string> {
  title: string;
  description: string;
  /** The label of each button. The first is the one that is stressed. */
  answers: Record<Answer, string>;
}

/** What `<QuestionDialog />` is asking. */
export const asking = shallowRef<Question<string> & { answer(answer: string): void }>();

/** Closing the dialog, or asking something else over it, answers "cancel". */
export function ask<Answer extends string>(question: Question<Answer>): Promise<Answer | 'cancel'> {
  asking.value?.answer('cancel');
  return new Promise((resolve) => {
    const answer = (given: string): void => {
      asking.value = undefined;
      resolve(given as Answer);
    };
    asking.value = { ...question, answer };
  });
}
