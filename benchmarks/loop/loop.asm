          IDENT  LOOP
          ENTRY  LOOP
*         The twin of loop.c: the same table, passes and sum.
*         The sum goes to the dayfile in octal.

WORDS     EQU    4096
PASSES    EQU    13500

LOOP      SB1    1
          SB3    WORDS
          MX0    -6                 -X0 masks a character
          SA2    SEED
          BX6    X2
          SB2    B0
FILL      LX6    7
          IX6    X6+X2
          SA6    TABLE+B2
          SB2    B2+B1
          LT     B2,B3,FILL

          MX5    0                  the sum
          SB5    PASSES
PASS      SB2    B0
WORD      SA1    TABLE+B2
          RJ     MIX
          SA6    A1
          SB2    B2+B1
          LT     B2,B3,WORD
          SB5    B5-B1
          NZ     B5,PASS

          SB2    B0
          MX0    -3
HALF      SB4    10
          MX6    0
DIGIT     LX5    3
          BX2    -X0*X5
          SX2    X2+1R0
          LX6    6
          BX6    X6+X2
          SB4    B4-B1
          NZ     B4,DIGIT
          SA6    TEXT+1+B2
          SB2    B2+B1
          EQ     B2,B1,HALF
          SA1    MESSAGE
          RJ     SYSTEM
          SA1    =3LEND
          RJ     SYSTEM

*         Adds the characters of X1 to the sum, but for blanks,
*         and leaves the word's next value in X6.

MIX       BSS    1
          SB4    10
          SX4    55B
CHAR      LX1    6
          BX2    -X0*X1
          BX3    X2-X4
          SB4    B4-B1
          ZR     X3,NEXT
          IX5    X5+X2
NEXT      NZ     B4,CHAR
          LX1    7
          BX6    X1-X5
          EQ     MIX

SYSTEM    BSS    1
          BX6    X1
          SA6    B1
+         SA1    B1
          NZ     X1,*
          EQ     SYSTEM

SEED      DATA   12345670765432101357B
MESSAGE   VFD    18/3LMSG,42/TEXT
TEXT      DATA   10HTHE SUM IS,0,0,0
TABLE     BSS    WORDS
          END
