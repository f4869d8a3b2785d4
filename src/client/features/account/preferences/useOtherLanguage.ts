import { useDispatch } from 'react-redux';

import { languageNames, languageTags, useLanguage } from '@client/ui/texts/language';

import { languageChosen } from './languageSaga';

interface OtherLanguage {
  tag: string;
  name: string;
  choose: () => void;
}

export function useOtherLanguage(): OtherLanguage {
  const dispatch = useDispatch();
  const other = useLanguage() === 'en' ? 'zh' : 'en';

  return {
    tag: languageTags[other],
    name: languageNames[other],
    choose: () => dispatch(languageChosen(other)),
  };
}
