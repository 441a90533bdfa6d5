import { useChange } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { Button, type ButtonProps } from '@/components/ui/button';
import { toast } from '@/components/ui/toast';

/** A change that needs no form or confirmation. Its outcome shows on the page, and a refusal as a toast. */
export function ChangeButton({ change, ...button }: ButtonProps & { change: () => Promise<unknown> }) {
  const errorText = useErrorText();
  const { mutate, isPending } = useChange(change);
  const start = () => mutate(undefined, { onError: (error) => toast.error(errorText(error)) });
  return <Button busy={isPending} onClick={start} {...button} />;
}
