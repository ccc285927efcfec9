\\ Prints the best processor time of some work, in milliseconds, and then a summary of its result.
default(nbthreads, 1);
[@SYMBOLS@];
@ARGUMENTS@
work() = @WORK@;
best = oo; total = 0;
{
  for(round = 1, @ROUNDS@,
    start = getabstime(); calls = 0;
    until(spent >= @SHORTEST@, r = work(); calls++; spent = getabstime() - start);
    best = min(best, spent / calls); total += spent;
    if(total > @ENOUGH@, break))
};
printf("%.4f\n", best);
print(@SUMMARY@);
quit;
