import Snackbar from '@mui/material/Snackbar';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { noticeDismissed, selectNotice } from './slice';

const SHOWN_FOR_MS = 5000;

export default function NoticeBar(): ReactNode {
  const dispatch = useDispatch();
  const notice = useSelector(selectNotice);

  return (
    <div role="status">
      {notice && (
        <Snackbar
          key={notice.id}
          open
          message={notice.text}
          autoHideDuration={SHOWN_FOR_MS}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
          onClose={() => dispatch(noticeDismissed())}
          slotProps={{ content: { role: 'presentation' } }}
        />
      )}
    </div>
  );
}
