;; Load this after (voice_hindi_NSK_diphone).
;; The voice names no intonation method.
(Parameter.set 'Int_Method 'DuffInt)
;; Festival leaves these signs in a token, where they hide its words from the lexicon.
(set! akshara_signs '("।" "॥" "-" "–" "—" "…" "“" "”" "‘" "’" "/" ","))
;; The first sign that parts two words. One in -5 or 1,000 does not.
(define (akshara_sign name signs)
  (cond ((null? signs) nil)
        ((and (string-matches name (string-append ".*" (car signs) ".*"))
              (not (string-matches (hindi_string_cleanup name)
                                   (string-append "\\(.*[0-9]\\)?" (car signs) "[0-9].*"))))
         (car signs))
        (t (akshara_sign name (cdr signs)))))
(define (akshara_words token name dot)
  (let ((sign (akshara_sign name akshara_signs)))
    (cond ((string-equal name "") nil)
          ((lex.lookup_all (string-append name dot)) (list (string-append name dot)))
          ((lex.lookup_all name) (list name))
          (sign (append (akshara_words token (string-before name sign) "")
                        (akshara_words token (string-after name sign) dot)))
          ;; The voice drops a word with a nukta, and crashes if that leaves no word.
          ((string-matches name ".*़.*")
           (akshara_words token (string-append (string-before name "़") (string-after name "़")) dot))
          (t (hindi_token_to_words token name)))))
;; Festival has taken an abbreviation's last dot off the name.
(define (token_to_words token name)
  (akshara_words token name (if (string-matches (item.feat token "punc") "\\..*") "." "")))
