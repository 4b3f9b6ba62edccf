import { Team } from './team.jsx';

export default function AboutPage() {
  return <Team size={3} />;
}
