import type { Metadata } from 'next';
import Link from 'next/link';
import { getAuthContext } from 'proviso/conditions';
import type { ReactNode } from 'react';
import '@/lib/session';
import { signOut } from './actions';
import './styles.css';

export const metadata: Metadata = { title: 'Notebook' };

export default async function Layout({ children }: { children: ReactNode }) {
  const { user } = await getAuthContext();
  return (
    <html lang="en">
      <body>
        <header>
          <strong>Notebook</strong>
          {user && (
            <nav>
              <Link href="/notes">Notes</Link>
              <Link href="/profile">Profile</Link>
              <form action={signOut}>
                <button className="quiet">Sign out</button>
              </form>
            </nav>
          )}
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
