import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissMessage, useMessages } from '../store/messages.ts';
import { useTasks } from '../store/tasks.ts';
import { ToolButton } from '../ui/tool-button.tsx';

const ICONS = { danger: CircleAlert, warning: TriangleAlert, info: Info };

export function Messages(): ReactNode {
  return useMessages(({ messages }) => messages).map(({ topic, tone, text, action }) => {
    const Icon = ICONS[tone];
    return (
      <div key={topic} className={`banner ${tone}`} role={tone === 'info' ? 'status' : 'alert'}>
        <Icon aria-hidden />
        <p>{text}</p>
        {action && (
          <button type="button" className="link" onClick={action.run}>
            {action.label}
          </button>
        )}
        <ToolButton icon={X} label="Dismiss" onClick={() => dismissMessage(topic)} />
      </div>
    );
  });
}

export function Tasks(): ReactNode {
  const tasks = useTasks((state) => state.tasks);
  return (
    <div className="tasks" role="status">
      {tasks.map(({ id, label, fraction, cancel }) => (
        <div key={id} className="popover task">
          <span className="truncate">{label}</span>
          <progress aria-label={label} value={fraction} />
          <button type="button" className="button" onClick={cancel}>
            Cancel
          </button>
        </div>
      ))}
    </div>
  );
}
