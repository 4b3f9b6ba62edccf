import { Monitored } from './monitored.jsx';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Monitored id="Page">{children}</Monitored>
      </body>
    </html>
  );
}
