# Fills a CSV file's blanks with R's missForest at its defaults.
# usage: missforest.R INPUT OUTPUT THREADS KIND..., with "number" or "category" for each column
job <- commandArgs(trailingOnly = TRUE)
classes <- c(number = "numeric", category = "factor")[tail(job, -3)]
table <- read.csv(job[1], colClasses = unname(classes), na.strings = "", check.names = FALSE)

set.seed(0)
# Its formulas cannot hold every name.
plain <- setNames(table, sprintf("x%d", seq_along(table)))
table[] <- missForest::missForest(plain, num.threads = as.integer(job[3]))$ximp
write.csv(table, job[2], row.names = FALSE)
cat(sprintf('{"version": "missForest %s", "cpuSeconds": %f}', packageVersion("missForest"), sum(proc.time()[1:2])))
