import { Refusal } from '@/components/refusal';

export default function NotFound() {
  return <Refusal error="There is nothing at this address." />;
}
